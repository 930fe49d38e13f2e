/** A run of a model, and its form as text, CSV and JSON. */
@NullMarked
package org.bilant.cli.run;

import org.jspecify.annotations.NullMarked;
