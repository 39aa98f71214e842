import {expectation} from '../texts.js'

/** What the value of an attribute should have been. Each is a finer id: `invalid-value/language`. */
export const valueExpectations = {
  'absolute-url': expectation(
    'a whole URL, such as `https://example.com/`',
    'une URL complète, telle que `https://example.com/`'
  ),
  'at-least': expectation('at least {detail}', 'au moins {detail}'),
  'at-most': expectation('at most {detail}', 'au plus {detail}'),
  'autofill-field': expectation(
    'the name of a field, such as `email`, `postal-code` or `current-password`',
    'un nom de champ, tel que `email`, `postal-code` ou `current-password`'
  ),
  'autofill-order': expectation(
    'the name of the field to come last, as in `section-a billing work email`',
    'le nom du champ en dernier, comme dans `section-a billing work email`'
  ),
  'contact-field': expectation(
    'a way to make contact, such as `tel` or `email`',
    'un moyen de contact, tel que `tel` ou `email`'
  ),
  'control-name': expectation(
    'a name that is neither empty nor `isindex`',
    'un nom qui n’est ni vide ni `isindex`'
  ),
  'custom-name': expectation(
    'the name of a custom element: in lower case and with a hyphen, such as `fancy-button`',
    'un nom d’élément personnalisé : en minuscules, avec un trait d’union, tel que `mon-bouton`'
  ),
  'data-url': expectation(
    'a type, a comma and the data, as in `data:text/plain,hello`',
    'un type, une virgule et les données, comme dans `data:text/plain,salut`'
  ),
  'date-form': expectation('a value written like {detail}', 'une valeur de la forme {detail}'),
  exactly: expectation('`{detail}`', '`{detail}`'),
  'field-for-type': expectation(
    'a field that suits the `type`: {detail}',
    'un champ adapté au `type` : {detail}'
  ),
  'frame-name': expectation(
    'a name that is not empty and does not start with `_`',
    'un nom non vide qui ne commence pas par `_`'
  ),
  hash: expectation(
    '`sha256-`, `sha384-` or `sha512-` and a hash in base64',
    '`sha256-`, `sha384-` ou `sha512-` et une empreinte en base64'
  ),
  'http-url': expectation('a URL of `http` or `https`', 'une URL `http` ou `https`'),
  language: expectation(
    'a registered language tag, such as `ja`, `en-GB` or `zh-Hant`',
    'une étiquette de langue enregistrée, telle que `ja`, `fr-CA` ou `zh-Hant`'
  ),
  length: expectation(
    'a length such as `50vw` or `300px`; no percentage, and not below zero',
    'une longueur telle que `50vw` ou `300px` ; ni pourcentage ni valeur négative'
  ),
  'link-type': expectation(
    'a link type that `<{detail}>` may have',
    'un type de lien permis sur `<{detail}>`'
  ),
  'media-feature': expectation(
    'a media feature, as in `(min-width: 40em)`',
    'une caractéristique de média, comme dans `(min-width: 40em)`'
  ),
  'media-query': expectation(
    'a media query, such as `screen and (min-width: 40em)`',
    'une requête de média, telle que `screen and (min-width: 40em)`'
  ),
  'mime-type': expectation(
    'a MIME type, such as `image/png` or `text/html; charset=utf-8`',
    'un type MIME, tel que `image/png` ou `text/html; charset=utf-8`'
  ),
  'no-repeats': expectation('each word only once', 'chaque mot une seule fois'),
  'not-with-word': expectation('either that or `{detail}`', 'soit cela, soit `{detail}`'),
  number: expectation('a number, such as `3` or `-0.5`', 'un nombre, tel que `3` ou `-0.5`'),
  'one-character': expectation(
    'single characters, with spaces between them',
    'des caractères isolés, séparés par des espaces'
  ),
  'one-line': expectation('text without line breaks', 'du texte sans saut de ligne'),
  'one-of': expectation('one of: {detail}', 'parmi : {detail}'),
  'positive-number': expectation('a number above zero', 'un nombre supérieur à zéro'),
  'real-date': expectation(
    'a day or week that the calendar has',
    'un jour ou une semaine du calendrier'
  ),
  'same-as': expectation('the same value as in `{detail}`', 'la même valeur que dans `{detail}`'),
  sizes: expectation(
    'sizes that each have a condition, but for the last: `(max-width: 40em) 100vw, 50vw`',
    'des tailles ayant chacune une condition, sauf la dernière : `(max-width: 40em) 100vw, 50vw`'
  ),
  srcset: expectation(
    'URLs with one comma between them, such as `a.png 1x, b.png 2x`',
    'des URL séparées par une seule virgule, telles que `a.png 1x, b.png 2x`'
  ),
  'srcset-distinct': expectation(
    'a different width or density for each picture',
    'une largeur ou une densité différente pour chaque image'
  ),
  'srcset-one-kind': expectation(
    'a width such as `640w` for every picture, or for none',
    'une largeur telle que `640w` pour toutes les images, ou pour aucune'
  ),
  'such-as': expectation('a value such as: {detail}', 'une valeur telle que : {detail}'),
  text: expectation('some text', 'du texte'),
  url: expectation('a URL that is not empty', 'une URL non vide'),
  'url-escape': expectation('`{detail}` in its place', '`{detail}` à sa place'),
  'url-host': expectation(
    'a host such as `example.com`, `192.0.2.1` or `[2001:db8::1]`',
    'un hôte tel que `example.com`, `192.0.2.1` ou `[2001:db8::1]`'
  ),
  'url-port': expectation('a port from 0 to 65535', 'un port de 0 à 65535'),
  'url-slashes': expectation(
    'a URL that starts with `{detail}://`',
    'une URL commençant par `{detail}://`'
  ),
  'url-without-login': expectation(
    'a URL without a user name or password',
    'une URL sans nom d’utilisateur ni mot de passe'
  )
}

/** The same for the JSON in a script, under `invalid-script-data`. */
export const dataExpectations = {
  'folder-address': expectation(
    'an address that ends in `/`, as its key does',
    'une adresse finissant par `/`, comme sa clé'
  ),
  json: expectation('valid JSON', 'du JSON valide'),
  'json-array': expectation('an array with at least one item', 'un tableau d’au moins un élément'),
  'json-key': expectation('a key that is not empty', 'une clé non vide'),
  'json-object': expectation('an object', 'un objet'),
  'json-one-key': expectation(
    'an object with exactly one of: {detail}',
    'un objet avec une seule clé parmi : {detail}'
  ),
  'json-some-key': expectation(
    'an object with at least one of: {detail}',
    'un objet avec au moins une clé parmi : {detail}'
  ),
  'json-string': expectation('a string that is not empty', 'une chaîne non vide'),
  'module-address': expectation(
    'a whole URL, or a path that starts with `/`, `./` or `../`',
    'une URL complète, ou un chemin commençant par `/`, `./` ou `../`'
  ),
  'one-of': valueExpectations['one-of']
}
