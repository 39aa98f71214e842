// Builds dist/ after `npm ci`, and when the package is installed from git. A tarball is built already,
// and npm would warn of this script there, so `prepack` takes it out and `postpack` puts it back.
import {execSync} from 'node:child_process'
import fs from 'node:fs'

const npm = (words) => execSync(`npm ${words}`, {stdio: 'inherit'})

// For a global install, npm clones the repository but leaves out what the build needs.
if (!fs.existsSync('node_modules/typescript'))
  npm('ci --global=false --ignore-scripts --include=dev')
npm('run build')
