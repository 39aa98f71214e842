import {build} from 'esbuild'
import {bundle} from './bundle.js'

await build({...bundle, logLevel: 'info'})
