// Installing Quoin from git installs its development dependencies, and has no use for a browser. The tests find or
// fetch one themselves.
module.exports = { skipDownload: true };
