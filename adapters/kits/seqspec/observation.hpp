// Makes one call on checked iterators, and says what happened.
#pragma once

#include <string>

#include "binding.hpp"
#include "reply.hpp"
#include "session.hpp"

namespace seqspec::detail {

// Makes the call, and marks the place to which Recorder::spend_quietly may have to jump.
[[gnu::noinline]] inline Result attempt(const Runner& runner, Session& session) {
  const MemoryRule rule(session.call.lacks_memory);
  if (SEQSPEC_MARK(session.recorder.way_out) == 0) return runner.run(session);
  throw_own<Stop>();
}

inline std::string stack_field(const Stack& stack) {
  return stack.empty() ? "" : field("stack", stack.json());
}

// The fields on how the call ended. `attempt` makes it, and gives the fields of its result. `fault`
// is where the call went wrong, which is where it threw unless something came before that.
template <class Attempt, class AnySession>
std::string ending_of(const Attempt& attempt, const AnySession& session, Stack& fault) {
  last_throw.clear();
  const auto threw = [&](const std::string& what) {
    if (fault.empty()) fault = last_throw;
    return field("failure", R"({"kind":"threw","message":)" + quoted("it threw " + what) + "}");
  };
  std::string ending;
  try {
    ending = attempt();
  } catch (const PredicateError&) {
    return R"("exception":"propagated",)";
  } catch (const Stop&) {
    // The recorder knows why.
  } catch (const std::exception& error) {
    ending = threw(error.what());
  } catch (...) {
    ending = threw("something that is not a std::exception");
  }
  if (session.is_over_budget()) ending = R"("failure":{"kind":"budget"},)";
  return session.has_thrown ? ending + R"("exception":"lost",)" : ending;
}

// The fields of an observation, without the braces around them.
inline std::string observe(const Signature& signature, const Runner& runner, const Call& call) {
  const MemoryRule allowed(false);
  Session session(call, (signature.traits & trait::numeric) != 0);
  std::string nested;
  if (!call.nested.empty())
    session.nest = [&] { nested = observe(signature, runner, call.nested[0]); };

  std::string json =
      ending_of([&] { return result_fields(signature, attempt(runner, session), session); },
                session, session.recorder.stack);
  const Recorder& recorder = session.recorder;
  json += stack_field(recorder.stack.empty() ? recorder.stray_stack : recorder.stack);
  if (!recorder.stray.empty()) json += field("strayIterator", quoted(recorder.stray));
  // The characters of a C string are beyond the kit's sight.
  if (call.c_string.empty()) json += count_fields(session);
  if (!nested.empty()) json += field("nested", "{" + nested + "}");
  if (!recorder.note.empty()) json += field("note", quoted(recorder.note));
  if (session.adversary) json += field("frozen", list_of(session.adversary->values, whole));
  json += buffer_fields(signature, session) + range_fields(session) + R"("violations":[)";
  if (recorder.violation_kind != nullptr) {
    json += "{" + field("kind", quoted(recorder.violation_kind)) + R"("message":)" +
            quoted(recorder.violation) + "}";
  }
  return json + "]";
}

}  // namespace seqspec::detail
