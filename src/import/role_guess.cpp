#include "import/role_guess.h"

#include <algorithm>
#include <cctype>

#include "formats/text/text_file.h"

namespace foothold {
namespace {

/// The more telling first. Each word is in the singular, between spaces, and may stand for two that are written apart.
constexpr std::array<std::pair<Role, std::string_view>, 16> kVocabulary{{
    {Role::Ignore,
     " background backdrop bg back foreground fg deco decor decoration detail parallax shadow shading sky light camera "
     "water passable nonsolid nocollision nocollide "},
    {Role::Checkpoint, " checkpoint savepoint respawn "},
    {Role::ShootingEnemy, " shootingenemy shooter turret "},
    {Role::SpikyEnemy, " spikyenemy "},
    {Role::Enemy, " enemy enemie mob monster foe baddie slime zombie boss "},
    {Role::PowerUp, " powerup "},
    {Role::Coin, " coin gem diamond collectible collectable pickup treasure fruit "},
    {Role::Moving, " moving elevator lift "},
    {Role::Fading, " fading crumbling crumble falling vanishing disappearing "},
    {Role::Spring, " spring trampoline bouncer bouncy jumppad bouncepad "},
    {Role::Ladder, " ladder vine rope climbable climb "},
    {Role::Spikes,
     " spike hazard lava acid kill killzone death deadly lethal damage damaging danger hurt trap saw thorn "},
    {Role::OneWay, " oneway jumpthrough jumpthru passthrough dropthrough semisolid solidtop "},
    {Role::Goal, " exit goal finish flagpole flag end endpoint win victory "},
    {Role::Start, " player hero start spawn spawnpoint playerstart playerspawn entrance "},
    {Role::Solid,
     " solid collision collide collider collidable ground wall floor ceiling terrain platform block obstacle slope "
     "ramp dirt stone rock brick bound "},
}};

/// Each word, and each two neighbours joined.
std::vector<std::string> wordsOf(std::string_view name) {
    std::vector<std::string> words(1);
    for (std::size_t i = 0; i < std::min<std::size_t>(name.size(), 200); ++i) {
        const auto c = static_cast<unsigned char>(name[i]);
        const bool letter = std::isalpha(c) != 0 || c >= 0x80;
        const bool hump = std::isupper(c) != 0 && i > 0 && std::islower(static_cast<unsigned char>(name[i - 1])) != 0;
        if ((!letter || hump) && !words.back().empty()) words.emplace_back();
        if (letter) words.back() += lowered(name.substr(i, 1));
    }
    for (std::size_t i = 1, count = words.size(); i < count; ++i) words.push_back(words[i - 1] + words[i]);
    return words;
}

}  // namespace

std::optional<Role> guessRole(std::string_view name) {
    std::vector<std::string> forms;
    for (const std::string& word : wordsOf(name)) {
        forms.push_back(" " + word + " ");
        if (word.ends_with('s')) forms.push_back(" " + word.substr(0, word.size() - 1) + " ");
    }
    for (const auto& [role, known] : kVocabulary) {
        if (std::ranges::any_of(
                forms, [known = known](const std::string& form) { return known.find(form) != std::string_view::npos; }))
            return role;
    }
    return std::nullopt;
}

std::optional<Role> moreTelling(std::optional<Role> a, std::optional<Role> b) {
    for (const auto& [role, words] : kVocabulary) {
        if (role != Role::Ignore && (a == role || b == role)) return role;
    }
    return a ? a : b;
}

}  // namespace foothold
