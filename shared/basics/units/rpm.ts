/** One revolution per minute, in rad/s. */
export const RPM = Math.PI / 30;
