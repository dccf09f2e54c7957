/** What the editor runs on, as far as a workaround or a key binding depends on it. */
export interface Platform {
  /** macOS or iOS: Cmd is the command key. */
  readonly mac: boolean;
  readonly windows: boolean;
  readonly linux: boolean;
  readonly ios: boolean;
  readonly android: boolean;
  readonly safari: boolean;
  readonly firefox: boolean;
}

let detected: Platform | undefined;

/** Detected on first use, so that importing the package touches no browser object. */
export function platform(): Platform {
  return (detected ??= detect(typeof navigator === "undefined" ? {} : navigator));
}

function detect({
  platform = "",
  userAgent = "",
  vendor = "",
  maxTouchPoints = 0,
}: Partial<Navigator>): Platform {
  const safari = vendor.startsWith("Apple");
  // An iPad calls itself a Mac; its touch screen gives it away.
  const ios = safari && (userAgent.includes("Mobile/") || maxTouchPoints > 2);
  return {
    mac: ios || platform.includes("Mac"),
    windows: platform.startsWith("Win"),
    linux: /Linux|X11/.test(platform),
    ios,
    android: userAgent.includes("Android"),
    safari,
    firefox: userAgent.includes("Gecko/"),
  };
}
