/** Rad/s in one revolution a minute. */
export const RPM = Math.PI / 30;
