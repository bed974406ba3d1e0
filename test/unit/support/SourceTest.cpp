#include "support/Diagnostics.h"

#include <gtest/gtest.h>

namespace matcha {
namespace {

TEST(Source, CountsColumnsInCharactersWithTabStops) {
  SourceManager sources;
  sources.add("First.hs", "x");
  const SourceFile &file = sources.add("Second.hs", "a\n\tλ b");
  EXPECT_EQ(sources.locate(file.span(6, 7)).str(), "Second.hs:2:11");
  EXPECT_EQ(sources.text(file.span(6, 7)), "b");
}

TEST(Source, FollowsLineDirectives) {
  SourceManager sources;
  SourceFile &file = sources.add("Made.hs", "a\nb\nc\n");
  file.renumber(2, "Written.hs", 40);
  EXPECT_EQ(sources.locate(file.span(0, 1)).str(), "Made.hs:1:1");
  EXPECT_EQ(sources.locate(file.span(4, 5)).str(), "Written.hs:41:1");
}

TEST(Diagnostics, MarksTheSpanUnderItsLine) {
  SourceManager sources;
  const SourceFile &file = sources.add("A.hs", "f = gee\r\n");
  Diagnostics diagnostics(sources);
  diagnostics.report(file.span(4, 7), Error<int>{"odd", "{} is odd"}, 3).add(Remark<>{"help", "add one"});
  EXPECT_EQ(render(diagnostics.take().at(0), sources), "A.hs:1:5: error[odd]: 3 is odd\n"
                                                       "    1 | f = gee\n"
                                                       "      |     ^^^\n"
                                                       "  help: add one\n");
}

TEST(WarningPolicy, ANamedFlagBeatsAGroup) {
  WarningPolicy policy;
  EXPECT_EQ(policy.severity("a", Shown::UnderWall), Severity::Ignored);
  for (StringRef flag : {"-Wno-b", "-Wall", "-Werror=c"}) EXPECT_TRUE(policy.apply(flag));
  EXPECT_EQ(policy.severity("a", Shown::UnderWall), Severity::Warning);
  EXPECT_EQ(policy.severity("b", Shown::UnderWall), Severity::Ignored);
  EXPECT_EQ(policy.severity("c", Shown::OnRequest), Severity::Error);
  EXPECT_EQ(policy.severity("d", Shown::OnRequest), Severity::Ignored);
}

} // namespace
} // namespace matcha
