// An independent OPC UA server on loopback. The first line of standard input describes it;
// each later line sets values. Every line is answered with one line of JSON.
const readline = require("readline");
const { OPCUAServer, OPCUACertificateManager, DataType, StatusCodes, setWarningLogger } = require("node-opcua");

setWarningLogger(() => {});
const answer = (message) => process.stdout.write(`ANSWER ${JSON.stringify(message)}\n`);
const nodes = new Map();

function set({ name, value, status = "Good", time }) {
  const { node, type } = nodes.get(name);
  const variant = { dataType: DataType[type], arrayType: 0, value };
  node.setValueFromSource(variant, StatusCodes[status], time ? new Date(time * 1000) : new Date());
}

async function start({ port, folder, tags }) {
  const server = new OPCUAServer({
    port,
    host: "127.0.0.1",
    hostname: "127.0.0.1",
    serverCertificateManager: new OPCUACertificateManager({ rootFolder: `${folder}/server` }),
    userCertificateManager: new OPCUACertificateManager({ rootFolder: `${folder}/users` }),
  });
  await server.initialize();
  const space = server.engine.addressSpace;
  const namespace = space.registerNamespace("urn:plant");
  for (const { name, type = "Double", value } of tags) {
    const node = namespace.addVariable({
      organizedBy: space.rootFolder.objects,
      browseName: name,
      nodeId: `s=${name}`,
      dataType: type,
    });
    nodes.set(name, { node, type });
    set({ name, value });
  }
  await server.start();
}

(async () => {
  let started = false;
  for await (const line of readline.createInterface({ input: process.stdin })) {
    const message = JSON.parse(line);
    if (started) message.forEach(set);
    else await start(message);
    started = true;
    answer({});
  }
  process.exit(0);
})();
