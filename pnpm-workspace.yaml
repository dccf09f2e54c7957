packages:
  - packages/*
  - test/bench

# esbuild's binary comes as a package, and the tests find or fetch a browser themselves.
ignoredBuiltDependencies:
  - esbuild
  - puppeteer
