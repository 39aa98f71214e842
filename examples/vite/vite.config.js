import tidy from 'rehype-tidy/vite'
import {defineConfig} from 'vite'

export default defineConfig({base: '/allotment/', plugins: [tidy({failOn: 'warning'})]})
