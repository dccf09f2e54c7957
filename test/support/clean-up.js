// What test files share (browsers, the server) is closed once, after the last test.
const cleanUps = [];

export function atEnd(cleanUp) {
  cleanUps.push(cleanUp);
}

export async function runCleanUps() {
  while (cleanUps.length > 0) await cleanUps.pop()();
}
