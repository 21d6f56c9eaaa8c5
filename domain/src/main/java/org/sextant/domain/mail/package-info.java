/** Optional e-mail, which waits in the database until the mail server takes it. */
@NullMarked
package org.sextant.domain.mail;

import org.jspecify.annotations.NullMarked;
