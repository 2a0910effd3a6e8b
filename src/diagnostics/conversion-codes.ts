/** What a conversion to another format can lose or refuse. */
export type ConversionCode = never;
