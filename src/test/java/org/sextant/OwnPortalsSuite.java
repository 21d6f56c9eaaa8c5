package org.sextant;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.IncludeTags;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The other browser tests, each of which starts a portal of its own. */
@Suite
@SelectPackages("org.sextant.browser")
@IncludeClassNamePatterns(".*IT")
@IncludeTags("own-portal")
class OwnPortalsSuite {}
