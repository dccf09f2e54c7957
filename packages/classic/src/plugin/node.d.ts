// The little of Node that the plugin uses. Node's own declarations would change the types of timers in all packages.
declare module "node:fs" {
  export function existsSync(file: string): boolean;
}

declare module "node:path" {
  export function dirname(file: string): string;
  export function isAbsolute(file: string): boolean;
  export function join(...parts: string[]): string;
  export function resolve(...parts: string[]): string;
}

declare module "node:url" {
  export function fileURLToPath(url: string): string;
}
