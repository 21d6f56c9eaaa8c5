package org.sextant.suite;

import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.ExcludeTags;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The browser tests that share a portal. As one suite they run in one process, which starts that portal once. */
@Suite
@SelectPackages("org.sextant.browser")
@ConfigurationParameter(
        key = "junit.jupiter.testclass.order.default",
        value = "org.junit.jupiter.api.ClassOrderer$ClassName")
@IncludeClassNamePatterns(".*IT")
@ExcludeTags("own-portal")
class SharedPortalSuite {}
