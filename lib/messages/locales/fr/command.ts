import type {commandPhrases, commandRules} from '../../catalogue/command.js'

/** Model-translated. */
export const commandTexts: Record<keyof typeof commandRules, string> = {
  configuration: '{problem}',
  'unreadable-file': 'Lecture impossible : {cause}',
  'unwritable-file': 'Impossible d’écrire `{file}` : {cause}',
  'unwritable-cache': 'Impossible d’écrire le cache `{file}` : {cause}',
  'internal-error': 'Nettoyage impossible : {cause}',
  'would-change': 'Le fichier n’est pas en ordre et serait modifié',
  'look-changed': 'La page n’est pas écrite : {difference}',
  'look-not-verified':
    'La page n’est pas écrite, car le navigateur n’a pas pu l’afficher : {cause}',
  'broken-link': '`{actual}` ne mène à aucun fichier du site{advice}',
  'broken-anchor': '`{actual}` ne mène à aucun id de cette page{advice}',
  'base-path-missing':
    'Le site semble construit pour le chemin de base `{expected}` ; si c’est le cas, indiquez `--site-url {expected}`'
}

/** Model-translated. */
export const commandPhraseTexts: Record<keyof typeof commandPhrases, string> = {
  'no-such-file': 'ce fichier ou dossier n’existe pas',
  'permission-denied': 'la permission est refusée',
  'is-folder': 'c’est un dossier',
  'not-in-folder': 'une partie de son chemin n’est pas un dossier',
  'disk-full': 'le disque est plein',
  'read-only-disk': 'le système de fichiers est en lecture seule',
  'file-busy': 'un autre programme l’utilise',
  'link-loop': 'ses liens symboliques forment une boucle',
  'empty-folder': 'le dossier ne contient aucune page',
  'read-only-folder':
    'son dossier `{folder}` est en lecture seule, or un fichier n’est remplacé sans risque que par un nouveau, créé à côté',
  'edited-meanwhile': 'il a été modifié pendant le nettoyage, et reste tel qu’il est maintenant',
  'bytes-would-be-lost':
    'les octets qui n’ont pas pu être décodés seraient perdus ; `--force-output yes` l’écrit quand même',
  'out-of-memory':
    'il faut plus de mémoire que Node n’en a ; augmentez `--max-old-space-size` dans `NODE_OPTIONS`',
  'thread-ended': 'son fil d’exécution s’est arrêté avec le code {status}',
  'or-more': '{count} ou plus',
  'sheet-on-network': 'elle est sur le réseau ; passez son texte avec `--style-sheets`',
  'sheet-outside-site': 'elle est hors du dossier du site ; nommez ce dossier avec `--site-root`',
  'sheet-not-in-site':
    'elle n’est pas dans le dossier du site ; nommez ce dossier avec `--site-root`',
  'sheet-too-large': 'elle dépasse {limit} Mo ; scindez-la',

  'at-width': 'à une largeur de {width} pixels, {difference}',
  'text-differs': 'le texte « {text} » s’afficherait autrement',
  'text-moves': 'le texte « {text} » passerait de {from} à {to}',
  'text-restyled': 'le texte « {text} » changerait de couleur ou de police',
  'box-moves': 'le `<{tag}>` avant « {text} » changerait de place ou de taille',
  'with-scripts': 'avec ses scripts actifs, {difference}',
  'script-error': 'la console dirait « {text} »',

  'near-name': ' ; vouliez-vous dire `{expected}` ?',

  'not-a-setting': '`{actual}` est inattendu ; la forme attendue est `nom: valeur`',
  'setting-not-utf8':
    'Le fichier n’est pas en UTF-8, la valeur de `{option}` est donc lue en windows-1252 ; enregistrez-le en UTF-8',
  'bad-json': 'La configuration commence comme du JSON, mais n’est pas valide : {cause}',
  'bad-value': 'Valeur `{actual}` inattendue pour l’option `{option}` ; attendu : {expected}',
  'unknown-option': 'Option `{actual}` inconnue',
  'unknown-flag': 'Argument `{actual}` inconnu',
  'did-you-mean': '{problem} ; vouliez-vous dire `{expected}` ?',
  'see-help': '{problem} ; voir `rehype-tidy {flag}`',
  'missing-value': 'Il manque une valeur après `{flag}`',
  'option-without-effect': 'L’option `{option}` est sans effet. {cause}',
  'option-retired': 'L’option `{option}` est sans effet, car HTML Tidy l’a retirée',
  'option-replaced':
    'L’option `{option}` est sans effet, car HTML Tidy l’a retirée ; utilisez `{expected}`',
  'unknown-language': 'Il n’y a pas de messages en `{actual}` ; l’anglais est utilisé',

  'unreadable-configuration': 'Impossible de lire la configuration `{file}` : {cause}',
  'unwritable-report': 'Impossible d’écrire les messages dans `{file}` : {cause}',
  'unwritable-result': 'Impossible d’écrire le résultat : {cause}',
  'site-not-named': 'Nommez le dossier du site construit, comme dans `rehype-tidy --site dist`',
  'source-not-named': 'Nommez des fichiers ou un dossier, comme dans `rehype-tidy --source .`',
  'baseline-not-named': '`--update-baseline` a besoin de `--baseline` et d’un nom de fichier',
  'unreadable-baseline': 'Impossible de lire la référence `{file}` : {cause}',
  'unwritable-baseline': 'Impossible d’écrire la référence `{file}` : {cause}',
  'baseline-not-written': 'ce fichier n’existe pas ; `--update-baseline` l’écrit',
  'not-a-baseline':
    'ce n’est pas une référence de version {version} ; pour recommencer, supprimez ce fichier',
  'is-an-input': 'c’est l’un des fichiers d’entrée',
  'root-not-a-folder': '`{folder}` ne peut pas être la racine du site : ce n’est pas un dossier',
  'one-output-file':
    'Impossible d’écrire {count} résultats dans `{file}` ; utilisez `--output-dir`',
  'same-destination':
    '`{first}` et `{second}` seraient tous deux écrits dans `{file}` ; nommez un dossier qui contient les deux',
  'missing-package':
    '`{flag}` a besoin du paquet `{name}` ; installez-le avec `npm install --save-dev {name}`',
  'old-prettier': '`--prettier` a besoin de Prettier 3 ou plus récent, et a trouvé {actual}',
  'browser-not-started':
    '`--verify` ne peut pas lancer le navigateur `{file}`, que désigne `CHROMIUM`',
  'browser-not-found':
    '`--verify` n’a trouvé aucun Chromium, Chrome ou Edge qui démarre ; installez-en un, ou mettez son chemin dans la variable `CHROMIUM`',

  'file-count': '{count} fichier|{count} fichiers',
  'page-count': '{count} page|{count} pages',
  'warning-count': '{count} avertissement|{count} avertissements',
  'error-count': '{count} erreur|{count} erreurs',
  'message-count': 'le message|les {count} messages',
  progress: '{done} sur {files}',
  summary: '{files} : {warnings}, {errors}',
  'summary-changed':
    '{files}, {count} modifié : {warnings}, {errors}|{files}, {count} modifiés : {warnings}, {errors}',
  'summary-not-tidy': '{files}, {count} à nettoyer : {warnings}, {errors}',
  'pages-checked': 'Vérification de {pages}',
  'pages-tidied': 'Nettoyage de {count} sur {pages}',
  repeated: '{count} fois',
  'repeated-on-pages': '{count} fois, sur {pages}',
  'bytes-saved': '{saved} octets gagnés sur {total} ({percent} %)',
  'bytes-to-save': 'La minification gagnerait {saved} octets sur {total} ({percent} %)',
  'site-summary': '{work} : {warnings}, {errors}',
  'and-more': 'et {count} de plus ({rules}) ; `--report emacs` donne tous les messages',
  'places-before-tidying':
    'Les lignes et colonnes sont celles d’avant le nettoyage ; `--check-only` laisse les pages telles que construites',
  'baseline-written': '{count} défaut écrit dans `{file}`|{count} défauts écrits dans `{file}`',
  'baseline-applied':
    '{count} défaut connu est dans `{file}`, et n’est pas affiché|{count} défauts connus sont dans `{file}`, et ne sont pas affichés',
  'run-failed': 'L’exécution échoue, car {cause}',
  'too-many-warnings': 'il y a plus d’avertissements que les {limit} permis par `maxWarnings`',
  'new-faults': 'certains défauts ne sont pas dans la référence',
  'build-stopped': 'rehype-tidy arrête la construction, car {cause} ; voir {messages} ci-dessus',
  'fail-on-reached': '`failOn` vaut `{severity}`',
  'pages-failed': 'certaines pages n’ont pas pu être nettoyées'
}
