// All that an Adapter knows of the Server, which can therefore be compiled apart from it.
#pragma once

#include <functional>
#include <string>

#include "call.hpp"
#include "entry.hpp"
#include "real/stage.hpp"
#include "result.hpp"
#include "signature.hpp"
#include "stage.hpp"

namespace seqspec::detail {

// Makes the call of a stage with one function of a binding.
class Runner {
 public:
  using Run = Result (*)(const Runner&, Stage&);

  explicit Runner(Run function) : run_(function) {}
  virtual ~Runner() = default;

  Result run(Stage& stage) const { return run_(*this, stage); }

 private:
  // For a virtual function, g++ would not trace an error back to the line that binds it.
  Run run_;
};

// The instances of one binding on checked iterators. Whoever is given them owns them.
struct Runners {
  const Runner* plain = nullptr;
  const Runner* c_string = nullptr;
  const Runner* range_return = nullptr;
};

// An overload that makes its own calls. `observe` gives the fields of a reply, without braces.
struct Overload {
  const char* algorithm;
  Entry entry;
  std::function<std::string(const Call&)> observe;
};

class Registry {
 public:
  virtual ~Registry() = default;

  virtual void add(Overload overload) = 0;
  virtual void add_checked(const Signature& signature, const Entry& entry,
                           const Runners& runners) = 0;
  virtual void add_real(const Signature& signature, const Entry& entry,
                        const real::Runner* runner) = 0;
  virtual int serve(const Entry& greeting) const = 0;
};

// Defined in host.hpp.
Registry* new_hosted_server();

}  // namespace seqspec::detail
