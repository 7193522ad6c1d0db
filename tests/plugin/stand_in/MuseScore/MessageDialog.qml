import QtQuick
import "state.js" as State

QtObject {
    property string title
    property string text

    function open() { State.state.messages.push(text); }
}
