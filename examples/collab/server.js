// `npm run example:collab`. Messages are JSON, with a `type`:
//
//   client: join                         server: document {id, version, doc}
//   client: rejoin {id, version}         server: updates {updates}, with what was missed
//   client: push {version, updates}      server: updates {updates} to everyone, then accepted
import { Authority } from "./authority.js";
import { serve } from "./serve.js";

const authority = new Authority();
const members = new Set();

function connect(socket) {
  const send = (message, to = socket) => to.send(JSON.stringify(message));
  socket.on("close", () => members.delete(socket));

  return (data) => {
    const { type, id, version, updates } = JSON.parse(data);
    if (type === "join") {
      send({
        type: "document",
        id: authority.id,
        version: authority.updates.length,
        doc: authority.doc.toJSON(),
      });
      members.add(socket);
    } else if (type === "rejoin") {
      if (id !== authority.id) throw new Error("The server has restarted with a new document");
      send({ type: "updates", updates: authority.since(version) });
      members.add(socket);
    } else if (type === "push" && members.has(socket)) {
      const accepted = authority.accept(version, updates);
      for (const member of members) send({ type: "updates", updates: accepted }, member);
      send({ type: "accepted" });
    } else throw new TypeError(`Unexpected message of type ${JSON.stringify(type)}`);
  };
}

await serve({ client: new URL("client.js", import.meta.url), defaultPort: 8081, connect });
