// Hands the demo's /layouts to examples/layout-server.
export default { '/layouts/': { target: 'http://127.0.0.1:4300' } };
