/** Generates the extension from the function catalogue. It runs in the build, and is left out of the extension. */
@NullMarked
package org.bilant.libreoffice.build;

import org.jspecify.annotations.NullMarked;
