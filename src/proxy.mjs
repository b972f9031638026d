// Hands the demo's /layouts and /published to examples/layout-server.
const server = { target: 'http://127.0.0.1:4300' };
export default { '/layouts/': server, '/published/': server };
