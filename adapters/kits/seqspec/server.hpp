// Speaks the protocol for an Adapter.
#pragma once

#include <map>
#include <memory>
#include <nlohmann/json.hpp>
#include <stdexcept>
#include <string>
#include <utility>

#include "channel.hpp"
#include "last_words.hpp"
#include "observation.hpp"
#include "real/entry.hpp"
#include "real/session.hpp"
#include "registry.hpp"
#include "whole_numbers.hpp"
#include "wire.hpp"

namespace seqspec::detail {

class Server final : public Registry {
 public:
  void add(Overload overload) override {
    if (!can_refuse_memory()) overload.entry.append("lacks", "lowMemory");
    write_entry(overload.entry,
                algorithms_[overload.algorithm].emplace_back(nlohmann::json::object()));
    observers_[{overload.algorithm, overload.entry.label()}] = std::move(overload.observe);
  }

  void add_real(const Signature& signature, const Entry& stated,
                const real::Runner* runner) override {
    Entry entry;
    for (const char* claim : {"exceptions", "signedZeros"}) entry.json(claim, "true");
    entry.fields.insert(entry.fields.end(), stated.fields.begin(), stated.fields.end());
    add({signature.name, entry,
         [signature, owned = std::shared_ptr<const real::Runner>(runner)](const Call& call) {
           return real::observe(signature, compiled(owned), call);
         }});
  }

  void add_checked(const Signature& signature, const Entry& stated,
                   const Runners& runners) override {
    Entry entry;
    for (const char* claim : {"huge", "exceptions", "throwingElements", "nested", "writeOnly",
                              "signedZeros", "adversary"})
      entry.json(claim, "true");
    // The predicate of a search is watched, so its value need not really be of another type.
    if ((signature.traits & trait::mixed_value) != 0) entry.json("mixedTypes", "true");
    entry.fields.insert(entry.fields.end(), stated.fields.begin(), stated.fields.end());

    using Owned = std::shared_ptr<const Runner>;
    add({signature.name, entry,
         [signature, plain = Owned(runners.plain), c_string = Owned(runners.c_string),
          range_return = Owned(runners.range_return)](const Call& call) {
           const Owned& runner = !call.c_string.empty()  ? c_string
                                 : !call.returns.empty() ? range_return
                                                         : plain;
           return observe(signature, compiled(runner), call);
         }});
  }

  int serve(const Entry& greeting) const override {
    const char* const locating_signal = arrange_last_words();
    Channel channel;
    for (std::string line; channel.receive(line);) {
      std::vector<Call::Buffer> numbers = take_whole_numbers(line);
      const auto request = nlohmann::json::parse(line);
      channel.send(request.contains("protocol") ? handshake(greeting, locating_signal)
                                                : reply(request, std::move(numbers)));
    }
    return 0;
  }

 private:
  template <class AnyRunner>
  static const AnyRunner& compiled(const std::shared_ptr<const AnyRunner>& runner) {
    if (!runner) throw std::logic_error("this build of the adapter leaves that binding out");
    return *runner;
  }

  std::string handshake(const Entry& greeting, const char* locating_signal) const {
    nlohmann::json json = {{"protocol", 1},
                           {"kit", "cpp"},
                           {"cursors", true},
                           {"realRanges", nlohmann::json::parse(real::offer())},
                           {"algorithms", algorithms_}};
    if (locating_signal != nullptr) json["locatesOn"] = locating_signal;
    write_entry(greeting, json);
    return text_of(json);
  }

  std::string reply(const nlohmann::json& request, std::vector<Call::Buffer> numbers) const {
    const auto& observe =
        observers_.at({read_text(request, "algorithm"), read_text(request, "label")});
    return R"({"id":)" + std::to_string(read_count(request, "id")) + "," +
           observe(read_call(request, std::move(numbers))) + "}";
  }

  nlohmann::json algorithms_ = nlohmann::json::object();
  std::map<std::pair<std::string, std::string>, std::function<std::string(const Call&)>> observers_;
};

}  // namespace seqspec::detail
