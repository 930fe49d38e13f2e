/** What every spreadsheet host starts from: the full list of functions, and the names under which files store them. */
@NullMarked
package org.bilant.sheet;

import org.jspecify.annotations.NullMarked;
