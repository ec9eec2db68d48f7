// Collects the bindings, and serves them over standard input and output.
#pragma once

#include <algorithm>
#include <memory>
#include <string>
#include <utility>

#include "bindings.hpp"
#include "registry.hpp"

// seqspec's build defines SEQSPEC_HOST_APART, and links host.hpp. That cannot serve a source which
// chooses other containers for itself.
#if defined(_GLIBCXX_DEBUG) || (defined(_GLIBCXX_USE_CXX11_ABI) && !_GLIBCXX_USE_CXX11_ABI)
#undef SEQSPEC_HOST_APART
#endif
#ifndef SEQSPEC_HOST_APART
#include "server.hpp"
#endif

namespace seqspec {

class Adapter : public Bindings {
 public:
  explicit Adapter(const std::string& name, const std::string& version = "") {
    greeting.text("name", name);
    if (!version.empty()) greeting.text("version", version);
    Part::bind_all(*this);
  }
  virtual ~Adapter() = default;

  void add(detail::Overload overload) final { server_->add(std::move(overload)); }

  void add_real(const Signature& signature, const detail::Entry& entry,
                const real::Runner* runner) final {
    server_->add_real(signature, entry, runner);
  }

  // Answers calls until the input ends. Return its result from main.
  int serve() const { return server_->serve(greeting); }

 private:
  void add(const Signature& signature, const detail::Entry& entry,
           const detail::Runners& runners) final {
    server_->add_checked(signature, entry, runners);
  }

#ifdef SEQSPEC_HOST_APART
  std::shared_ptr<detail::Registry> server_{detail::new_hosted_server()};
#else
  std::shared_ptr<detail::Registry> server_{new detail::Server};
#endif
};

}  // namespace seqspec
