package site

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
)

// readFolder reads the files of dir, leaving out hidden ones such as an
// editor's. A folder within it is an error.
func readFolder(dir string) (assets, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	files := assets{}
	for _, entry := range entries {
		if name := entry.Name(); !strings.HasPrefix(name, ".") {
			if files[name], err = os.ReadFile(filepath.Join(dir, name)); err != nil {
				return nil, err
			}
		}
	}
	return files, nil
}

// readBuilt returns the assets of the build in out, or nil unless there is
// exactly one and its content still matches its hash.
func readBuilt(out string) assets {
	folders, err := os.ReadDir(filepath.Join(out, assetsRoot))
	if err != nil || len(folders) != 1 {
		return nil
	}
	folder := assetsRoot + "/" + folders[0].Name()
	files, err := readFolder(filepath.Join(out, folder))
	if err != nil || files.folder() != folder {
		return nil
	}
	return files
}

// write stores the site in out, which holds the assets previous, skipping
// what has not changed.
func (s *Site) write(out string, previous assets) error {
	if folder := s.assets.folder(); folder != previous.folder() {
		if err := os.RemoveAll(filepath.Join(out, assetsRoot)); err != nil {
			return err
		}
		if err := os.MkdirAll(filepath.Join(out, folder), 0o755); err != nil {
			return err
		}
		for name, content := range s.assets {
			if err := os.WriteFile(filepath.Join(out, folder, name), content, 0o644); err != nil {
				return err
			}
		}
	}
	for name, content := range s.top {
		name = filepath.Join(out, name)
		if old, err := os.ReadFile(name); err == nil && bytes.Equal(old, content) {
			continue
		}
		if err := os.WriteFile(name, content, 0o644); err != nil {
			return err
		}
	}
	return nil
}
