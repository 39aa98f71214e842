import {context} from 'esbuild'
import {bundle} from './bundle.js'

const host = '127.0.0.1'

const builder = await context({...bundle, write: false})
// Without this, esbuild's process may outlive ours, and keep the port and our standard error open.
for (const signal of ['SIGINT', 'SIGTERM'])
  process.once(signal, () => builder.dispose().finally(() => process.exit()))

await builder.rebuild()
// Without `PORT`, esbuild takes the first free one from 8000 on.
const {port} = await builder.serve({host, port: Number(process.env.PORT) || undefined})
console.log(`The playground is at http://${host}:${port}/ (Ctrl+C stops it)`)
