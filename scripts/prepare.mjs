// Builds dist/ after `npm ci`, and when the package is installed from git. A tarball is built already,
// and npm would warn of this script there, so `prepack` takes it out and `postpack` puts it back.
import {execSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

const npm = (words) => execSync(`npm ${words}`, {stdio: 'inherit'})

// For a global install, npm clones the repository but leaves out what the build needs.
if (!fs.existsSync('node_modules/typescript'))
  npm('ci --global=false --ignore-scripts --include=dev')
npm('run build')

// For a global install without `--install-links`, npm links its temporary clone into the global folder,
// unpacks the package through that link, and then deletes the clone. With a folder there, it stays.
if (
  process.env.npm_config_global === 'true' &&
  path.basename(process.cwd()).startsWith('git-clone')
) {
  const installed = path.join(String(execSync('npm root --global')).trim(), 'rehype-tidy')
  if (fs.existsSync(installed) && fs.realpathSync(installed) === fs.realpathSync('.')) {
    fs.unlinkSync(installed)
    fs.mkdirSync(installed)
  }
}
