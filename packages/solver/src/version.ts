/** The version that solutions record. */
export const version: string = "0.1.0";
