// The bundler imports these as strings.
declare module "*.rst" {
  const text: string;
  export default text;
}

declare module "*.md" {
  const text: string;
  export default text;
}
