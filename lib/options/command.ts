import {boolean, text} from './kinds.js'

/** HTML Tidy's options for files and reports. The library accepts them; only the command acts. */
export const commandOptions = {
  /** Write messages to this file instead of standard error. */
  errorFile: text(undefined),
  /** Write the result to this file instead of standard output. */
  outputFile: text(undefined),
  /** Write the result over the input file. */
  writeBack: boolean(false),
  /** Keep the modification time of a file that is written over. */
  keepTime: boolean(false),
  /** Write the result. `false` only reports. */
  markup: boolean(true),
  /** Write the result even when there are errors. */
  forceOutput: boolean(false),
  /** Report as `file:line:column: message`. */
  gnuEmacs: boolean(false),
  /** Show the id of each message, to pass to `mute`. */
  muteId: boolean(false),
  /** Leave out the summary and information. */
  quiet: boolean(false)
}
