import {expect, test} from 'vitest'
import {isHidden, ownStyle} from '../../lib/css/own-style.js'
import {parse} from '../support/css.js'

const element = (attributes) => parse(`<p ${attributes}>`).children[0]

test.each([
  ['color: red; COLOR: Blue', 'blue'],
  ['color: red !important; color: blue', 'red'],
  ['background-color: red; --color: red', undefined],
  ["color: 'Red'", "'Red'"]
])('the colour of `%s` is %s', (style, expected) => {
  expect(ownStyle(element(`style="${style}"`), 'color')).toBe(expected)
})

test.each([
  ['hidden', true],
  ['hidden=until-found', false],
  ['hidden style="display: block"', false],
  ['style="display: none; display: block"', false],
  ['style="display: none !important; display: block"', true],
  ['style="--display: none"', false],
  ['style="visibility: hidden"', true],
  ['style="Visibility: Collapse"', true]
])('a browser hides `<p %s>`: %s', (attributes, expected) => {
  expect(isHidden(element(attributes))).toBe(expected)
})
