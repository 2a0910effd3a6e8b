export { de } from './de/language.js';
export { es } from './es/language.js';
export { fr } from './fr/language.js';
export { ja } from './ja/language.js';
export { ko } from './ko/language.js';
export { pt } from './pt/language.js';
export { ru } from './ru/language.js';
export { zhHant } from './zh-hant/language.js';
