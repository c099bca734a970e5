// The form for a generator's settings.
#pragma once

#include <QScrollArea>

#include "generate/generate.h"

namespace foothold::editor {

class Workspace;

/// The fields of a recipe, for the level on show. It begins with that level's own recipe, if it has one.
class RecipeForm : public QScrollArea {
    Q_OBJECT

public:
    using Between = std::optional<std::pair<ObjectId, ObjectId>>;

    /// Which generators there are to choose from.
    enum class Offer { All, Solo };

    RecipeForm(Workspace& workspace, Between between, Offer offer = Offer::All);

    const GenerationRequest& request() const { return request_; }
    void setSeed(int seed);

signals:
    void changed();

private:
    GenerationRequest request_;
    Parameters<Recipe> parameters_ = recipeParameters();
    std::function<void()> refresh_;
};

}  // namespace foothold::editor
