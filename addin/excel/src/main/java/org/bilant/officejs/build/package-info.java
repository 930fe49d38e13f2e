/** What runs during the build alone: a plug-in for TeaVM, and the writing of the site from the catalogue. */
@NullMarked
package org.bilant.officejs.build;

import org.jspecify.annotations.NullMarked;
