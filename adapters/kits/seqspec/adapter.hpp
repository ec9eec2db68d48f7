// Collects the bindings, and serves them over standard input and output.
#pragma once

#include <map>
#include <memory>
#include <nlohmann/json.hpp>
#include <string>
#include <utility>

#include "bindings.hpp"
#include "channel.hpp"
#include "observation.hpp"
#include "real/session.hpp"
#include "wire.hpp"

namespace seqspec {

class Adapter : public Bindings {
 public:
  explicit Adapter(const std::string& name, const std::string& version = "") {
    greeting.text("name", name);
    greeting.text("kit", "cpp");
    if (!version.empty()) greeting.text("version", version);
    greeting.json("realRanges", real::offer());
    Part::bind_all(*this);
  }
  virtual ~Adapter() = default;

  void add(detail::Overload overload) final {
    detail::write_entry(overload.entry,
                        algorithms_[overload.algorithm].emplace_back(nlohmann::json::object()));
    observers_[{overload.algorithm, overload.entry.label()}] = std::move(overload.observe);
  }

  void add_real(const Signature& signature, const detail::Entry& stated,
                const real::Runner* runner) final {
    detail::Entry entry;
    for (const char* claim : {"exceptions", "signedZeros"}) entry.json(claim, "true");
    entry.fields.insert(entry.fields.end(), stated.fields.begin(), stated.fields.end());
    add({signature.name, entry,
         [signature, owned = std::shared_ptr<const real::Runner>(runner)](
             const detail::Call& call) { return real::observe(signature, *owned, call); }});
  }

  // Answers calls until the input ends. Return its result from main.
  int serve() const {
    detail::Channel channel;
    for (std::string line; channel.receive(line);) {
      const auto request = nlohmann::json::parse(line);
      channel.send(request.contains("protocol") ? handshake() : reply(request));
    }
    return 0;
  }

 private:
  void add(const Signature& signature, const detail::Entry& stated,
           const detail::Runners& runners) final {
    detail::Entry entry;
    for (const char* claim :
         {"huge", "exceptions", "nested", "writeOnly", "signedZeros", "adversary"})
      entry.json(claim, "true");
    // The predicate of a search is watched, so its value need not really be of another type.
    if ((signature.traits & trait::mixed_value) != 0) entry.json("mixedTypes", "true");
    entry.fields.insert(entry.fields.end(), stated.fields.begin(), stated.fields.end());

    using Owned = std::shared_ptr<const detail::Runner>;
    add({signature.name, entry,
         [signature, plain = Owned(runners.plain), c_string = Owned(runners.c_string),
          range_return = Owned(runners.range_return)](const detail::Call& call) {
           const Owned& runner = !call.c_string.empty()  ? c_string
                                 : !call.returns.empty() ? range_return
                                                         : plain;
           return detail::observe(signature, *runner, call);
         }});
  }

  std::string handshake() const {
    nlohmann::json json = {{"protocol", 1}, {"cursors", true}, {"algorithms", algorithms_}};
    detail::write_entry(greeting, json);
    return detail::text_of(json);
  }

  std::string reply(const nlohmann::json& request) const {
    const auto& observe = observers_.at(
        {detail::read_text(request, "algorithm"), detail::read_text(request, "label")});
    return R"({"id":)" + std::to_string(detail::read_count(request, "id")) + "," +
           observe(detail::read_call(request)) + "}";
  }

  nlohmann::json algorithms_ = nlohmann::json::object();
  std::map<std::pair<std::string, std::string>, std::function<std::string(const detail::Call&)>>
      observers_;
};

}  // namespace seqspec
