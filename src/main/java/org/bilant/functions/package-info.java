/** The catalogue: each spreadsheet function's name, parameters, help, example and body, as data that every host reads. */
@NullMarked
package org.bilant.functions;

import org.jspecify.annotations.NullMarked;
