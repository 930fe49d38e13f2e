/** Dates: day counts, calendars, cycles, and the serial numbers of spreadsheets. */
@NullMarked
package org.bilant.time;

import org.jspecify.annotations.NullMarked;
