/** What runs inside LibreOffice Calc: it converts arguments, results and errors. Nothing here is for Java users. */
@NullMarked
package org.bilant.libreoffice;

import org.jspecify.annotations.NullMarked;
