export { de } from './de.js';
export { es } from './es.js';
export { fr } from './fr.js';
export { ja } from './ja.js';
export { ko } from './ko.js';
export { pt } from './pt.js';
export { ru } from './ru.js';
export { zhHant } from './zh-hant.js';
