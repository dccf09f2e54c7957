import webpack from "webpack";

const config = {
  mode: "production",
  entry: "./main.js",
  output: { filename: "webpacked.js", asyncChunks: false },
};
webpack(config, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only"));
});
