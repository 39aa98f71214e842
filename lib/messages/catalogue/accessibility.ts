import {warning} from '../types.js'

/** Advice by WCAG 2.2. Each text gives the fault, the fix and the success criterion. */
export const accessibilityRules = {
  'missing-text-alternative': warning(
    '`<{tag}>` has no text alternative; describe it in `{expected}` (WCAG 1.1.1)',
    'IMG_MISSING_ALT',
    'IMG_BUTTON_MISSING_ALT',
    'AREA_MISSING_ALT',
    'OBJECT_MISSING_ALT',
    'APPLET_MISSING_ALT'
  ),
  'placeholder-alt-text': warning(
    'The text `{actual}` does not describe the picture; say what it shows, or use `alt=""` for decoration (WCAG 1.1.1)',
    'IMG_ALT_SUSPICIOUS_FILENAME',
    'IMG_ALT_SUSPICIOUS_FILE_SIZE',
    'IMG_ALT_SUSPICIOUS_PLACEHOLDER'
  ),
  'missing-captions': warning(
    'The video has no captions; add a `<track kind="captions">` (WCAG 1.2.2)',
    'MULTIMEDIA_REQUIRES_TEXT'
  ),
  'skipped-heading-level': warning(
    'A heading of level {actual} follows one of level {previous}; use level {expected} (WCAG 1.3.1)',
    'HEADERS_IMPROPERLY_NESTED'
  ),
  'missing-table-headers': warning(
    'The table has no header cells; use `<th>`, or `role="presentation"` if it is for layout (WCAG 1.3.1)',
    'DATA_TABLE_MISSING_HEADERS',
    'DATA_TABLE_MISSING_HEADERS_COLUMN',
    'DATA_TABLE_MISSING_HEADERS_ROW'
  ),
  'broken-id-reference': warning(
    '`{attribute}` names the id `{actual}`, which no element has; correct one of the two (WCAG 1.3.1)',
    'ASSOCIATE_LABELS_EXPLICITLY_ID'
  ),
  'autoplaying-sound': warning(
    '`<{tag}>` plays sound unasked and cannot be stopped; add `controls` or `muted` (WCAG 1.4.2)'
  ),
  'low-contrast': warning(
    '{color} on {background} has a contrast of {actual}:1; choose colours with at least {expected}:1 (WCAG {criterion})',
    'COLOR_CONTRAST_TEXT',
    'COLOR_CONTRAST_LINK'
  ),
  'zoom-disabled': warning(
    '`{actual}` keeps readers from enlarging the text; remove it (WCAG 1.4.4)'
  ),
  'mouse-only-handler': warning(
    '`{attribute}` on `<{tag}>` works only with a mouse; use a `<button>`, or add `{expected}` (WCAG 2.1.1)',
    'SCRIPT_NOT_KEYBOARD_ACCESSIBLE_ON_CLICK',
    'SCRIPT_NOT_KEYBOARD_ACCESSIBLE_ON_MOUSE_DOWN',
    'SCRIPT_NOT_KEYBOARD_ACCESSIBLE_ON_MOUSE_UP',
    'SCRIPT_NOT_KEYBOARD_ACCESSIBLE_ON_MOUSE_OVER',
    'SCRIPT_NOT_KEYBOARD_ACCESSIBLE_ON_MOUSE_OUT'
  ),
  'server-side-image-map': warning(
    'A server-side image map works only with a mouse; use `usemap` and `<area>` (WCAG 2.1.1)',
    'IMG_MAP_SERVER_REQUIRES_TEXT_LINKS',
    'IMAGE_MAP_SERVER_SIDE_REQUIRES_CONVERSION'
  ),
  'timed-refresh': warning(
    'The page reloads or leaves after {actual} seconds; redirect at once, or offer a link (WCAG 2.2.1)',
    'REMOVE_AUTO_REFRESH',
    'REMOVE_AUTO_REDIRECT'
  ),
  'moving-content': warning(
    '`<{tag}>` moves or blinks and cannot be paused; keep it still, or give it controls (WCAG 2.2.2)',
    'REMOVE_BLINK_MARQUEE'
  ),
  'untitled-page': warning(
    'The page has no title; name its topic in `<title>` (WCAG 2.4.2)',
    'METADATA_MISSING'
  ),
  'positive-tabindex': warning(
    '`tabindex="{actual}"` takes the element out of the reading order; use 0, and order the source (WCAG 2.4.3)'
  ),
  'unnamed-link': warning(
    'The link has no name; give it text, a picture with `alt`, or `aria-label` (WCAG 2.4.4)',
    'LINK_TEXT_MISSING'
  ),
  'unnamed-heading': warning('The heading has no text; give it some, or remove it (WCAG 2.4.6)'),
  'vague-link-text': warning(
    'The link text `{actual}` does not tell where it leads; name the destination (WCAG 2.4.9)',
    'LINK_TEXT_NOT_MEANINGFUL',
    'LINK_TEXT_NOT_MEANINGFUL_CLICK_HERE'
  ),
  'missing-language': warning(
    'The page does not give its language; put a code such as `lang="en"` on `<html>` (WCAG 3.1.1)',
    'LANGUAGE_NOT_IDENTIFIED',
    'LANGUAGE_INVALID'
  ),
  'unannounced-new-window': warning(
    'The link opens a new window; say so in its text, or remove `target` (WCAG 3.2.5)',
    'NEW_WINDOWS_REQUIRE_WARNING_NEW',
    'NEW_WINDOWS_REQUIRE_WARNING_BLANK'
  ),
  'unlabelled-control': warning(
    '`<{tag}>` has no label; tie a `<label>` to it, or add `aria-label` (WCAG 4.1.2)',
    'ASSOCIATE_LABELS_EXPLICITLY',
    'ASSOCIATE_LABELS_EXPLICITLY_FOR'
  ),
  'unnamed-button': warning('The button has no name; give it text or `aria-label` (WCAG 4.1.2)'),
  'untitled-frame': warning(
    '`<{tag}>` has no name; say what it holds in `title` (WCAG 4.1.2)',
    'FRAME_MISSING_TITLE',
    'FRAME_TITLE_INVALID_NULL',
    'FRAME_TITLE_INVALID_SPACES'
  ),
  'invalid-role': warning(
    'ARIA has no role `{actual}` for pages to use; correct or remove it (WCAG 4.1.2)'
  ),
  'unknown-aria-attribute': warning(
    'ARIA has no attribute `{attribute}`; correct or remove it (WCAG 4.1.2)'
  ),
  'invalid-aria-value': warning(
    'Unexpected value `{actual}` for `{attribute}`; use one such as: {expected} (WCAG 4.1.2)'
  ),
  'missing-aria-state': warning('The role `{role}` needs a state; add `{expected}` (WCAG 4.1.2)'),
  'hidden-but-focusable': warning(
    '`<{tag}>` takes the focus, but `aria-hidden` hides it from screen readers; add `tabindex="-1"` or `inert` (WCAG 4.1.2)'
  )
}
