// A page may not read its own file, but it may load it in a frame. The copy in that frame hands over
// its data if it is of another edition than the one named in its address, and loads no further.

const isHandingOver = window.name === "newer edition" && parent !== window;
const edition = document.querySelector("meta[name=edition]").content;

function handOver(text) {
  parent.postMessage({ edition, text, written: document.lastModified }, location.protocol === "file:" ? "*" : "/");
  stop();
}

function handOverData() {
  if (isHandingOver) handOver(document.getElementById("data").textContent);
}

if (isHandingOver && new URLSearchParams(location.search).get("edition") === edition) handOver(null);
