import {namesGenerator, type Producer} from './producer.js'

/** FrontPage, Publisher, PowerPoint and Netscape Composer: the shared steps are all they need. */
export const pageEditors: Producer = {
  signsPage: (element) =>
    namesGenerator(element, /^(?:Microsoft )?(?:FrontPage|Publisher|PowerPoint)|^Mozilla\/[34]/i)
}
