/** The markup of a `<span>` that holds `text`, for rendering on a server. */
export function spanHTML(text: string, className?: string): string {
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<span${className ? ` class="${className}"` : ""}>${escaped}</span>`;
}
