// MuseScore 3 copies every text into the parts, without its tag or its placement, and removes the
// copies only along with it. So there our labels are kept out of the parts by hiding their copies.
.import "tags.js" as Tags

// Show or hide the copies. Must be called inside a command. Returns whether any changed.
function showLabels(host, score, shown) {
    if (host.mscoreMajorVersion >= 4 || !score.excerpts.length)
        return false;
    var labels = {}, changed = false;
    eachText(score, function (element, name) {
        if (Tags.isOurs(element.z))
            labels[name] = element;
    });
    for (var i = 0; i < score.excerpts.length; i++) {
        eachText(score.excerpts[i].partScore, function (copy, name) {
            var label = labels[name];
            if (label && (copy.visible !== shown || copy.placement !== label.placement)) {
                copy.visible = shown;
                copy.placement = label.placement;
                changed = true;
            }
        });
    }
    return changed;
}

function eachText(score, visit) {
    for (var segment = score.firstSegment(); segment; segment = segment.next) {
        var annotations = segment.annotations;
        for (var i = 0; i < annotations.length; i++) {
            var element = annotations[i];
            if (element.name === "StaffText" || element.name === "Harmony")
                visit(element, [segment.tick, element.name, Tags.checksum(element.text)].join());
        }
    }
}
