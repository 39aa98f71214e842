import {namesGenerator, type Producer} from './producer.js'

/** FrontPage, Publisher, PowerPoint and Netscape Composer. */
export const pageEditors: Producer = {
  signsPage: (element) =>
    namesGenerator(element, /^(?:Microsoft )?(?:FrontPage|Publisher|PowerPoint)|^Mozilla\/[34]/i),
  indentsWithQuotes: true
}
