import type {Root} from 'hast'
import {stripOfficeTagsInText} from '../../hosts/office-tags-in-text.js'
import {returnToHead} from '../../tree/return-to-head.js'
import type {OfficeSettings} from '../../options/office.js'
import type {Context, Pass} from '../pass.js'
import {stripNamespaces} from '../strip-namespaces/strip.js'
import {cleanAttributes} from './write/attributes.js'
import {removeEmptiedHolders} from './read/changes.js'
import {resolveConditionals} from './read/conditionals.js'
import {convertEquations} from './read/equations/index.js'
import {inferStructure} from './infer/index.js'
import {flattenFormatting} from './inline/flatten.js'
import {rebuildRuns} from './write/rebuild.js'
import {removeStaleBookmarks, resolveLinks} from './read/links.js'
import {buildLists} from './shape/lists/build.js'
import {spellOutNumbers} from './shape/lists/spell-out.js'
import {removeMetadata, removeWordSheets} from './read/metadata.js'
import {groupStyledParagraphs} from './shape/named-styles.js'
import {collectNotes} from './read/notes.js'
import {
  removeBoxes,
  removeSpacers,
  unwrapLoneParagraphs,
  wrapLooseText
} from './shape/paragraphs.js'
import {applyQuirks} from './read/producers/index.js'
import type {Producer} from './read/producers/producer.js'
import {plainPunctuation} from './write/punctuation.js'
import {createState, type State} from './state.js'
import {surveyPage} from './read/survey.js'
import {cleanTables} from './shape/tables.js'
import {recoverDrawings} from './read/vml.js'
import {addData} from '../../tree/nodes.js'

export const cleanOffice: Pass<OfficeSettings> = (tree, settings, context) => {
  if (tree.data?.syntax === 'xml') return
  const survey = surveyPage(tree, context.source)
  if (survey.producers.length === 0 && !settings.force) {
    stripOfficeTagsInText(tree, context.source, context.report)
  } else {
    const paste = settings.force ? undefined : survey.pasteHolder
    const scope: Root = paste ? {type: 'root', children: paste.children, data: tree.data} : tree
    runSteps(createState(scope, survey, settings, context), survey.producers, context)
    addData(tree, {office: true})
    if (paste) {
      paste.children = scope.children.filter((node) => node.type !== 'doctype')
      removeWordSheets(tree, context.report)
    }
  }
  delete context.known
  plainPunctuation(tree, settings, context)
}

function runSteps(state: State, producers: readonly Producer[], context: Context): void {
  // First, read what only the producer's own markup tells.
  resolveConditionals(state)
  recoverDrawings(state)
  applyQuirks(producers, state)
  convertEquations(state)
  removeEmptiedHolders(state)
  stripNamespaces(state.tree, {keep: [], remove: []}, context)
  removeMetadata(state)
  collectNotes(state)
  resolveLinks(state)
  flattenFormatting(state)
  removeBoxes(state)
  spellOutNumbers(state)

  // Each block now holds a flat row of text runs that know their format: see what that look meant.
  inferStructure(state)

  // Then shape the blocks.
  buildLists(state)
  groupStyledParagraphs(state)
  removeSpacers(state)
  wrapLooseText(state)
  unwrapLoneParagraphs(state)
  cleanTables(state)
  // A quotation may have held nothing but an empty table, and text may have stood beside one.
  removeSpacers(state)
  wrapLooseText(state)
  removeStaleBookmarks(state)

  // Last, write the formats back with as few tags as they need.
  cleanAttributes(state)
  rebuildRuns(state)
  // With the empty blocks before it gone, a `title` in the body would be parsed into the head.
  returnToHead(state.tree)
}
