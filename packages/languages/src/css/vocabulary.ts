// The words that CSS completion offers, each list separated by whitespace.

export const AT_RULES = `charset container counter-style font-face font-feature-values import keyframes layer media
  namespace page property scope starting-style supports`;

export const PSEUDO_CLASSES = `active after any-link autofill backdrop before checked default defined dir disabled
  empty enabled first-child first-letter first-line first-of-type focus focus-visible focus-within fullscreen has
  host hover in-range indeterminate invalid is lang last-child last-of-type link marker modal not nth-child
  nth-last-child nth-last-of-type nth-of-type only-child only-of-type optional out-of-range part placeholder
  placeholder-shown popover-open read-only read-write required root scope selection slotted target valid visited where`;

export const VALUES = `absolute alternate auto baseline block bold bolder border-box both bottom break-all break-word
  capitalize center circle clip collapse column column-reverse contain content-box contents cover crosshair
  currentcolor cursive dashed default dense dotted double ease ease-in ease-in-out ease-out ellipsis end fit-content
  fixed flex flex-end flex-start flow-root forwards grab grid help hidden horizontal infinite inherit initial inline
  inline-block inline-flex inline-grid inset italic justify left lighter line-through linear list-item lowercase ltr
  max-content middle min-content monospace move no-repeat none normal not-allowed nowrap oblique outside padding-box
  pointer pre pre-line pre-wrap relative repeat repeat-x repeat-y reverse revert right row row-reverse rtl sans-serif
  scroll serif small-caps smooth solid space-around space-between space-evenly start static sticky stretch subgrid
  system-ui table table-cell table-row text thick thin top transparent underline unset uppercase vertical visible wait
  wrap wrap-reverse`;

export const FUNCTIONS = `attr blur calc clamp color-mix conic-gradient counter cubic-bezier drop-shadow env hsl
  light-dark linear-gradient max min minmax oklab oklch radial-gradient rgb rgba rotate scale skew steps translate
  translateX translateY url var`;

export const COLORS = `aqua beige black blue brown coral crimson cyan darkblue darkgray darkgreen darkred fuchsia gold
  gray green indigo ivory khaki lavender lightblue lightgray lightgreen lime magenta maroon navy olive orange orchid
  pink plum purple rebeccapurple red royalblue salmon silver skyblue slategray steelblue tan teal tomato turquoise
  violet wheat white whitesmoke yellow`;

/** For where there is no browser to ask. */
export const COMMON_PROPERTIES = `align-items animation background background-color border border-radius bottom
  box-shadow box-sizing color content cursor display flex flex-direction float font font-family font-size font-style
  font-weight gap grid height justify-content left line-height margin max-width min-height opacity outline overflow
  padding position right text-align text-decoration top transform transition visibility white-space width z-index`;
